/** The self-contained HTML pages: what each template is given to show. Internal. */
package org.umibranch.report.page;
