/** Confines any command, measures what it uses, and sees that it ends; see docs/instructor/isolation.md. */
@NullMarked
package mcgrade.grader.sandbox;

import org.jspecify.annotations.NullMarked;
