"""Creates invoices."""
