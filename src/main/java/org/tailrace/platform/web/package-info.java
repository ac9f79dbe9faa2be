@NullMarked
package org.tailrace.platform.web;

import org.jspecify.annotations.NullMarked;
