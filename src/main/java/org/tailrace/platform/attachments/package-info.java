@NullMarked
package org.tailrace.platform.attachments;

import org.jspecify.annotations.NullMarked;
