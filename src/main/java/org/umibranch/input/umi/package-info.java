/**
 * The places where a record may hold its UMI. Internal: public only for the other input packages.
 */
package org.umibranch.input.umi;
