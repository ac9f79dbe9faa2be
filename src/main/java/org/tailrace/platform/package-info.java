@NullMarked
package org.tailrace.platform;

import org.jspecify.annotations.NullMarked;
