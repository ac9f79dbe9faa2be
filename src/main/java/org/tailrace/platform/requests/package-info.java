@NullMarked
package org.tailrace.platform.requests;

import org.jspecify.annotations.NullMarked;
