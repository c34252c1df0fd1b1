;;; beacon-mode.el --- Check, mend and convert BEACON link dumps  -*- lexical-binding: t -*-

;; Version: 1.0.0
;; Package-Requires: ((emacs "28.1") (eglot "1.9"))
;; Keywords: languages, data
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; Recognises BEACON link dumps, in text and in XML, highlights them, and
;; starts the language server `beacon lsp' for them through Eglot.

;;; Code:

(require 'eglot)

;;;; The server

(defconst beacon-mode--own-command
  (expand-file-name "../../dist/beacon.js"
                    (file-name-directory (file-truename (or load-file-name default-directory))))
  "Where the command is, if this file lies in the npm package.")

(defclass beacon-mode--server (eglot-lsp-server) ()
  :documentation "The BEACON language server.")

(defun beacon-mode--contact (&rest _)
  "How to start the server: from the PATH, or else from this file's package.
Return nil if there is neither."
  (cond ((executable-find "beacon" t)
         '(beacon-mode--server "beacon" "lsp"))
        ((and (not (file-remote-p default-directory))
              (file-exists-p beacon-mode--own-command)
              (executable-find "node"))
         `(beacon-mode--server "node" ,beacon-mode--own-command "lsp"))))

(add-to-list 'eglot-server-programs '(beacon-mode . beacon-mode--contact))
(add-to-list 'eglot-server-programs
             '((beacon-xml-mode :language-id "xml") . beacon-mode--contact))

(defun beacon-mode--locale ()
  "The user's language as LSP writes it: de_AT.UTF-8 is de-AT, and C is nil."
  (let ((name (seq-find (lambda (value) (not (member value '(nil ""))))
                        (mapcar #'getenv '("LC_ALL" "LC_MESSAGES" "LANG"))
                        ""))
        (case-fold-search nil))
    (when (string-match "\\`[a-z][a-z][a-zA-Z_-]*" name)
      (string-replace "_" "-" (match-string 0 name)))))

(cl-defmethod jsonrpc-connection-send :around
  ((server beacon-mode--server) &rest message &key method params &allow-other-keys)
  "Send MESSAGE to SERVER, with a locale in PARAMS if METHOD is `initialize'.
Eglot sends none, and has no hook for it."
  (let ((locale (and (eq method :initialize) (beacon-mode--locale))))
    (apply #'cl-call-next-method server
           (if locale
               (plist-put (copy-sequence message) :params `(:locale ,locale ,@params))
             message))))

(cl-defmethod eglot-client-capabilities ((_server beacon-mode--server))
  "Invite questions, which the server asks only of editors that show them well."
  (plist-put (cl-call-next-method) :experimental '(:beaconQuestions t)))

(cl-defmethod eglot-handle-request
  ((_server beacon-mode--server) (_method (eql window/showMessageRequest))
   &key message actions &allow-other-keys)
  "Show MESSAGE, and return the one of ACTIONS that the user chooses, or nil.
Eglot's own prompt has the first action filled in, so a stray RET would run it."
  (let* ((choices (seq-map-indexed
                   (lambda (action index) (format "%d: %s\n" (1+ index) (plist-get action :title)))
                   actions))
         (prompt (concat message "\n" (apply #'concat choices) "Number and RET (empty cancels): "))
         (number (condition-case nil (string-to-number (read-string prompt)) (quit 0))))
    (and (integerp number) (<= 1 number (length actions)) (elt actions (1- number)))))

(defun beacon-mode--start ()
  "Have the server look after the current buffer."
  ;; Older Eglot lets the hover text hide the problem at point.
  (add-hook 'eglot-managed-mode-hook
            (lambda () (setq-local eldoc-documentation-strategy #'eldoc-documentation-compose))
            nil t)
  (if (beacon-mode--contact)
      (eglot-ensure)
    (display-warning 'beacon "Dumps are not checked, as the command beacon was not found. \
Install Node.js and beacon-lsp.")))

;;;; The modes

(defconst beacon-mode--keywords
  '(("^[ \t]*#[[:alnum:]_-]*" (0 'font-lock-keyword-face)
     ("{\\+?ID}" nil nil (0 'font-lock-builtin-face)))
    ("^[^#|\n][^|\n]*|\\([ \t]*https?:[^|\n]*\\)$" 1 'font-lock-type-face)
    ("^\\([^#|\n][^|\n]*\\)|?\\([^|\n]*\\)|?\\([^|\n]*\\)"
     (1 'font-lock-variable-name-face)
     (2 'font-lock-string-face)
     (3 'font-lock-type-face)))
  "Meta fields with their placeholders, and the three tokens of a link.")

;;;###autoload
(define-derived-mode beacon-mode prog-mode "BEACON"
  "Major mode for BEACON link dumps."
  (setq font-lock-defaults '(beacon-mode--keywords t))
  (beacon-mode--start))

;;;###autoload
(define-derived-mode beacon-xml-mode nxml-mode "BEACON XML"
  "Major mode for BEACON XML."
  (beacon-mode--start))

;;;; Detection

;; These are autoloaded whole, so that looking at another file does not load Eglot.
;;;###autoload
(progn
  (defun beacon-mode--text-p ()
    "Whether the buffer is a plain text file with a BEACON header."
    (let ((case-fold-search t))
      (and (string-match-p "\\(\\.txt\\|/[^./]+\\)\\'" (or buffer-file-name ""))
           (save-excursion
             (re-search-forward
              "^[ \t]*#\\(FORMAT[: \t].*BEACON\\|\\(PREFIX\\|TARGET\\)[: \t].*\\(://\\|{\\+?ID}\\)\\)"
              (line-end-position 10) t)))))

  (defun beacon-mode--xml-p ()
    "Whether the buffer is an XML file whose root is `beacon'."
    (let ((case-fold-search t))
      (and (string-match-p "\\.xml\\'" (or buffer-file-name ""))
           (save-excursion
             (while (and (re-search-forward "<\\(!--\\|[[:alpha:]]\\)" nil t)
                         (equal (match-string 1) "!--")
                         (search-forward "-->" nil t)))
             (unless (bobp) (backward-char))
             (looking-at-p "\\([[:alnum:]_.-]+:\\)?beacon[ \t\n/>]")))))

  (add-to-list 'auto-mode-alist '("\\(\\.beacon\\|[/._-]beacon\\.txt\\)\\'" . beacon-mode))
  (add-to-list 'magic-mode-alist '(beacon-mode--text-p . beacon-mode))
  (add-to-list 'magic-mode-alist '(beacon-mode--xml-p . beacon-xml-mode)))

(provide 'beacon-mode)
;;; beacon-mode.el ends here
