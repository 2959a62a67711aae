module.exports = {
  transform: { "\\.bas$": "starbasic/jest" },
  moduleFileExtensions: ["js", "bas"],
  collectCoverageFrom: ["basic/*.bas"],
};
