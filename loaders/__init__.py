"""CSV and ATEF notation to checked tables and facts. Imports nothing from the driver."""
