/** What the interpreted languages share; docs/developer/protocol.md says what is left to each. */
@NullMarked
package mcgrade.grader.script;

import org.jspecify.annotations.NullMarked;
