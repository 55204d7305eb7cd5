/** The one place where pixels become memory words, and words become pixels again. */
package pixrom.memory;
