@NullMarked
package org.tailrace.collections.arrears;

import org.jspecify.annotations.NullMarked;
