(define-derived-mode beacon-mode prog-mode "BEACON"
  "Major mode for BEACON link dumps."
  (setq font-lock-defaults
        '((("^[ \t]*#[[:alnum:]_-]*" (0 'font-lock-keyword-face)
            ("{\\+?ID}" nil nil (0 'font-lock-builtin-face)))
           ("^[^#|\n][^|\n]*|\\([ \t]*https?:[^|\n]*\\)$" 1 'font-lock-type-face)
           ("^\\([^#|\n][^|\n]*\\)|?\\([^|\n]*\\)|?\\([^|\n]*\\)"
            (1 'font-lock-variable-name-face)
            (2 'font-lock-string-face)
            (3 'font-lock-type-face)))
          t))
  ;; Older Eglot lets the hover text hide the problem at point.
  (add-hook 'eglot-managed-mode-hook
            (lambda () (setq-local eldoc-documentation-strategy #'eldoc-documentation-compose))
            nil t)
  (eglot-ensure))

(define-derived-mode beacon-xml-mode nxml-mode "BEACON XML"
  "Major mode for BEACON XML."
  (eglot-ensure))

(defun beacon-starts-with (endings regexp)
  "Whether the file has one of ENDINGS, and REGEXP in its first ten lines."
  (let ((case-fold-search t))
    (and (member (file-name-extension (or buffer-file-name "")) endings)
         (save-excursion (re-search-forward regexp (line-end-position 10) t)))))

(defun beacon-text-p ()
  (beacon-starts-with
   '("txt" nil) "^[ \t]*#\\(FORMAT[: \t].*BEACON\\|\\(PREFIX\\|TARGET\\)[: \t]+http\\)"))

(defun beacon-xml-p ()
  (beacon-starts-with '("xml") "<beacon[ \t\n>]"))

(add-to-list 'auto-mode-alist '("\\.beacon\\'" . beacon-mode))
(add-to-list 'magic-mode-alist '(beacon-text-p . beacon-mode))
(add-to-list 'magic-mode-alist '(beacon-xml-p . beacon-xml-mode))

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '(beacon-mode "beacon" "lsp"))
  (add-to-list 'eglot-server-programs '((beacon-xml-mode :language-id "xml") "beacon" "lsp")))
