@NullMarked
package org.tailrace.platform.jobs;

import org.jspecify.annotations.NullMarked;
