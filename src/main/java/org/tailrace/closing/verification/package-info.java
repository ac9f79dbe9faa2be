@NullMarked
package org.tailrace.closing.verification;

import org.jspecify.annotations.NullMarked;
