/** The names of settings, as the command gives them. */
export const NAMES = {
  ordered: "--ordered",
  escape: "--escape",
  delimiter: "-d",
  verbatim: "--verbatim",
  dialect: "--dialect",
};
