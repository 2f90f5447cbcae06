/** Speaks the protocol of docs/developer/protocol.md to a runner in any language, and allots its time. */
@NullMarked
package mcgrade.grader.run;

import org.jspecify.annotations.NullMarked;
