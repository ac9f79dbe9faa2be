@NullMarked
package org.tailrace.messaging.web;

import org.jspecify.annotations.NullMarked;
