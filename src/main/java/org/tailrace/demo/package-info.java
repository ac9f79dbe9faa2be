@NullMarked
package org.tailrace.demo;

import org.jspecify.annotations.NullMarked;
