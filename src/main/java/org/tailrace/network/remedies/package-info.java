@NullMarked
package org.tailrace.network.remedies;

import org.jspecify.annotations.NullMarked;
