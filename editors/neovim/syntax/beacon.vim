if exists("b:current_syntax")
  finish
endif
let b:current_syntax = "beacon"

syntax match beaconSource /^[^|]\+/ nextgroup=beaconAnnotation,beaconUrl
syntax match beaconAnnotation /|[^|]*/hs=s+1 contained nextgroup=beaconTarget
syntax match beaconTarget /|[^|]*/hs=s+1 contained
syntax match beaconUrl /|\s*https\?:[^|]*$/hs=s+1 contained
syntax match beaconMeta /^\s*#.*/ contains=beaconField,beaconPlaceholder
syntax match beaconField /^\s*#[[:alnum:]_-]*/ contained
syntax match beaconPlaceholder /{+\?ID}/ contained

highlight default link beaconSource Identifier
highlight default link beaconAnnotation String
highlight default link beaconTarget Type
highlight default link beaconUrl Type
highlight default link beaconField Keyword
highlight default link beaconPlaceholder Special
