@NullMarked
package org.tailrace.network;

import org.jspecify.annotations.NullMarked;
