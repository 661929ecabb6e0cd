/**
 * Every hand-set number that decides a result. The manual's tables are made from these. Sizes of
 * samples and buffers, and numerical tolerances, stay in the classes that use them.
 */
package org.umibranch.constants;
