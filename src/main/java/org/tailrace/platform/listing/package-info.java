@NullMarked
package org.tailrace.platform.listing;

import org.jspecify.annotations.NullMarked;
