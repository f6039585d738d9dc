/** The planner: a finding's remedies as typed values, verified and ranked. It knows no wording. */
@NullMarked
package dev.ambit.fixes;

import org.jspecify.annotations.NullMarked;
