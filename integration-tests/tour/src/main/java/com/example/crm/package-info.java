/** A small customer-records application. */
@NullMarked
package com.example.crm;

import org.jspecify.annotations.NullMarked;
