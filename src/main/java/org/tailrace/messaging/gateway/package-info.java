@NullMarked
package org.tailrace.messaging.gateway;

import org.jspecify.annotations.NullMarked;
