@NullMarked
package org.tailrace.approvals;

import org.jspecify.annotations.NullMarked;
