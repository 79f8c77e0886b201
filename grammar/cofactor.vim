" Vim highlighting. Copy to ~/.vim/syntax/, and add: autocmd BufRead,BufNewFile *.cof setfiletype cofactor
if exists("b:current_syntax")
  finish
endif

syntax keyword cofactorKeyword and or not if else for in while fn return break continue
syntax keyword cofactorConstant true false nothing I im ZZ QQ
syntax match cofactorCall /\h\w*\ze(/
syntax match cofactorNumber /\v(<\d[0-9_]*(\.\d+)?|\.\d+)([eE][-+]?\d+)?/
syntax region cofactorText start=/"/ skip=/\\./ end=/"/ oneline
syntax match cofactorComment /#.*/

highlight default link cofactorKeyword Keyword
highlight default link cofactorConstant Constant
highlight default link cofactorCall Function
highlight default link cofactorNumber Number
highlight default link cofactorText String
highlight default link cofactorComment Comment

let b:current_syntax = "cofactor"
