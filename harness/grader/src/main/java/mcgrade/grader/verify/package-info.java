/** Checks that right solutions get full marks, and that known mistakes are caught and named. */
@NullMarked
package mcgrade.grader.verify;

import org.jspecify.annotations.NullMarked;
