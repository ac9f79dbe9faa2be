@NullMarked
package org.tailrace.messaging;

import org.jspecify.annotations.NullMarked;
