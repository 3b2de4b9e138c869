services:
  database:
    image: postgres:16
    environment:
      POSTGRES_USER: invoices
      POSTGRES_PASSWORD: "{{database}}"
