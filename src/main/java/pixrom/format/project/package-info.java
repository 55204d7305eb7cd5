/** The {@code .pixrom} file: one versioned JSON document, described in docs/project-format.md. */
package pixrom.format.project;
