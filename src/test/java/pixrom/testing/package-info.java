/** What tests share: running commands and outside programs, and finding real users' files. */
package pixrom.testing;
