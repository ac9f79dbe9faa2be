@NullMarked
package org.tailrace.backup;

import org.jspecify.annotations.NullMarked;
