@NullMarked
package org.tailrace.network.review;

import org.jspecify.annotations.NullMarked;
