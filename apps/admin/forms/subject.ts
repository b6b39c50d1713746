import { createContext } from 'react';

/** The thing that a form edits, when others may change it while the form is open. */
interface FormSubject {
  /** The subject has changed since the form was filled. */
  isStale: boolean;
  /**
   * Fills the form again from the current subject, and describes the changes. Undefined if the form no longer applies.
   */
  catchUp: () => Promise<string[] | undefined>;
}

export const FormSubjectContext = createContext<FormSubject | undefined>(undefined);
