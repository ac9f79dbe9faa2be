@NullMarked
package org.tailrace.users;

import org.jspecify.annotations.NullMarked;
