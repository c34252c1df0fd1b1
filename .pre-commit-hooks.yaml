- id: beacon-check
  name: beacon check
  description: Lists what is wrong in BEACON link dumps.
  entry: beacon check
  language: node
  # Else pre-commit downloads a Node of its own where the user's lies in the home folder.
  language_version: system
  files: '(?i)(\.beacon|beacon.*\.(txt|xml))$'
  require_serial: true
