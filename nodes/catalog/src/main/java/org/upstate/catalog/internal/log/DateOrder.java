package org.upstate.catalog.internal.log;

/** How to read a date such as 03/04/2026. */
enum DateOrder {
  AUTO,
  DAY_FIRST,
  MONTH_FIRST
}
