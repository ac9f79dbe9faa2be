@NullMarked
package org.tailrace.schemes.trail;

import org.jspecify.annotations.NullMarked;
