/** What a count of mutant consensus families means: its fraction, molecules and background. */
package org.umibranch.variants;
