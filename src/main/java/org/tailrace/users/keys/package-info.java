@NullMarked
package org.tailrace.users.keys;

import org.jspecify.annotations.NullMarked;
