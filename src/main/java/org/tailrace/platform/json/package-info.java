@NullMarked
package org.tailrace.platform.json;

import org.jspecify.annotations.NullMarked;
