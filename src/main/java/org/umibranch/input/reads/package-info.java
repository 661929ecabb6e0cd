/**
 * One record, as every format of reads gives it. Internal: public only for the other input
 * packages.
 */
package org.umibranch.input.reads;
