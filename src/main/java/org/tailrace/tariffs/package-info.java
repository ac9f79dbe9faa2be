@NullMarked
package org.tailrace.tariffs;

import org.jspecify.annotations.NullMarked;
