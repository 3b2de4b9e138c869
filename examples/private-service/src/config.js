export const config = {
  port: Number(process.env.PORT || 3000),
  databaseUrl: "postgres://invoices:{{database}}@localhost:5432/invoices",
  clientToken: "{{client}}",
  signingSecret: process.env.SIGNING_SECRET,
};
