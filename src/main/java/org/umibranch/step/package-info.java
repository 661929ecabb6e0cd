/** What a Java program calls: each job from its inputs to its files. */
package org.umibranch.step;
