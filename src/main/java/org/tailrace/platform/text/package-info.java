@NullMarked
package org.tailrace.platform.text;

import org.jspecify.annotations.NullMarked;
