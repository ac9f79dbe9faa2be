@NullMarked
package org.tailrace.network.study;

import org.jspecify.annotations.NullMarked;
