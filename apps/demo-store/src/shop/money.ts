const currency = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' })

/** Money is whole cents everywhere, and becomes dollars only to be printed. */
export function dollars(cents: number): string {
  return currency.format(cents / 100)
}
