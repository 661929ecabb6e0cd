/**
 * Files and pipes as checked, decompressed bytes. Internal: public only for the other input
 * packages.
 */
package org.umibranch.input.stream;
